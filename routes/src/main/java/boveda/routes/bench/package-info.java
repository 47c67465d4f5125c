/** Measures a real gateway on a seeded day, beside two relays that only forward. */
package boveda.routes.bench;
