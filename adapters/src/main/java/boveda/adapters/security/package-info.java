/** Keys, certificates, signatures and TLS. Nothing here logs a secret. */
package boveda.adapters.security;
