/** Who a person is: passwords, one-time codes, API tokens, lock-outs and sessions. */
package boveda.adapters.portal.users;
