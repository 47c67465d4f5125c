<?xml version="1.0" encoding="UTF-8"?>
<!--
  An Artemis 2.57 for the sample market: see "An external broker" in docs/operations.md.
  Both brokers of a pair run this file on one shared store. Whichever holds the store's lock is active.

  It reads these from the environment or from system properties:
    BOVEDA_BROKER_STORE     the folder of the journal
    BOVEDA_BROKER_LISTEN    HOST:PORT
    BOVEDA_BROKER_BACKLOG   how much may wait on disk in one queue
-->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <name>boveda</name>

    <journal-directory>${BOVEDA_BROKER_STORE:data}/journal</journal-directory>
    <bindings-directory>${BOVEDA_BROKER_STORE:data}/bindings</bindings-directory>
    <paging-directory>${BOVEDA_BROKER_STORE:data}/paging</paging-directory>
    <large-messages-directory>${BOVEDA_BROKER_STORE:data}/large</large-messages-directory>
    <journal-type>NIO</journal-type>
    <journal-pool-files>10</journal-pool-files>
    <journal-buffer-timeout>1000000</journal-buffer-timeout>
    <!-- Each queue has its own limit below. This one would stop every party at once. -->
    <max-disk-usage>-1</max-disk-usage>

    <ha-policy>
      <shared-store>
        <primary>
          <failover-on-shutdown>true</failover-on-shutdown>
        </primary>
      </shared-store>
    </ha-policy>

    <!-- A gateway that falls silent loses its queues soon, so that its standby can have them. -->
    <connection-ttl-check-interval>500</connection-ttl-check-interval>

    <acceptors>
      <!-- Beyond loopback, add ;sslEnabled=true;keyStorePath=FILE;keyStorePassword=... -->
      <acceptor name="parties">tcp://${BOVEDA_BROKER_LISTEN:127.0.0.1:61616}?protocols=CORE,AMQP,STOMP;anycastPrefix=/queue/</acceptor>
    </acceptors>

    <!-- From Boveda's adapters jar, in the broker's lib folder. It keeps out what would block a queue. -->
    <broker-plugins>
      <broker-plugin class-name="boveda.adapters.broker.Convertible"/>
    </broker-plugins>

    <address-settings>
      <!-- Nothing is dropped: a full queue refuses, and whatever has no queue is a dead letter. -->
      <address-setting match="#">
        <dead-letter-address>boveda.dead</dead-letter-address>
        <expiry-address>boveda.dead</expiry-address>
        <max-delivery-attempts>-1</max-delivery-attempts>
        <address-full-policy>PAGE</address-full-policy>
        <max-size-bytes>8M</max-size-bytes>
        <page-size-bytes>1M</page-size-bytes>
        <max-read-page-bytes>2M</max-read-page-bytes>
        <auto-create-addresses>false</auto-create-addresses>
        <auto-create-queues>false</auto-create-queues>
        <default-address-routing-type>ANYCAST</default-address-routing-type>
        <default-queue-routing-type>ANYCAST</default-queue-routing-type>
      </address-setting>
      <address-setting match="boveda.*.*">
        <send-to-dla-on-no-route>true</send-to-dla-on-no-route>
        <page-limit-bytes>${BOVEDA_BROKER_BACKLOG:1G}</page-limit-bytes>
        <page-full-policy>FAIL</page-full-policy>
      </address-setting>
    </address-settings>

    <!--
      Each login has one role, of the party's name. Only the closest match counts, so each entry
      repeats the gateway's rights. The gateway creates the queues.
    -->
    <security-settings>
      <!-- A member that has no entries yet: its messages wait for it. -->
      <security-setting match="boveda.in.*">
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.*">
        <permission type="send" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.dead">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="operator"/>
        <permission type="browse" roles="operator"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <!-- For a new member, copy a pair. -->
      <security-setting match="boveda.in.14001">
        <permission type="send" roles="14001"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.14001">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="14001"/>
        <permission type="browse" roles="14001"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.14002">
        <permission type="send" roles="14002"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.14002">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="14002"/>
        <permission type="browse" roles="14002"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.14003">
        <permission type="send" roles="14003"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.14003">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="14003"/>
        <permission type="browse" roles="14003"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.spei">
        <permission type="send" roles="spei"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.spei">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="spei"/>
        <permission type="browse" roles="spei"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.euroclear">
        <permission type="send" roles="euroclear"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.euroclear">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="euroclear"/>
        <permission type="browse" roles="euroclear"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.prices">
        <permission type="send" roles="prices"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.prices">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="prices"/>
        <permission type="browse" roles="prices"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <security-setting match="boveda.in.operator">
        <permission type="send" roles="operator"/>
        <permission type="consume" roles="gateway"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.operator">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="operator"/>
        <permission type="browse" roles="operator"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>

      <!-- The authorities only receive. -->
      <security-setting match="boveda.out.cnbv">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="cnbv"/>
        <permission type="browse" roles="cnbv"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.banxico">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="banxico"/>
        <permission type="browse" roles="banxico"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
      <security-setting match="boveda.out.venue">
        <permission type="send" roles="gateway"/>
        <permission type="consume" roles="venue"/>
        <permission type="browse" roles="venue"/>
        <permission type="createAddress" roles="gateway"/>
        <permission type="createDurableQueue" roles="gateway"/>
      </security-setting>
    </security-settings>
  </core>
</configuration>
