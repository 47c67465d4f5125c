/**
 * A seeded market around the real engine. {@code Actor}s send every command there is, and answer
 * what they are told; the {@code Naive} classes and {@code OnceOnly} judge each {@code Turn} by the
 * rules alone. Start at {@code Simulation}.
 */
package boveda.routes.simulation;
