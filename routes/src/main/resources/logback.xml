<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- Line breaks are replaced, so that nothing a party sends can start a log line. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX, America/Mexico_City} %-5level %logger{0}: %replace(%msg){'[\p{Cc}]', '?'}%n</pattern>
    </encoder>
  </appender>
  <logger name="boveda" level="INFO"/>
  <!-- It warns of each connection that it replaces, where the loss is logged already. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
  <!-- A route that cannot start is reported in one line, and YAML's short forms are welcome. -->
  <logger name="org.apache.camel.impl.engine.AbstractCamelContext" level="OFF"/>
  <logger name="org.apache.camel.dsl.yaml.common.YamlDeserializerBase" level="ERROR"/>
  <!-- It warns of every client that hangs up, and the gateway logs its own refusals. -->
  <logger name="org.apache.sshd" level="OFF"/>
  <!-- This one inherits the library's logging. -->
  <logger name="boveda.adapters.sftp.PartySession" level="OFF"/>
  <root level="${boveda.log:-WARN}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
