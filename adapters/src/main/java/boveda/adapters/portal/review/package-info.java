/**
 * What a person is shown before something is sent or approved: names, figures, prices and repeats.
 */
package boveda.adapters.portal.review;
