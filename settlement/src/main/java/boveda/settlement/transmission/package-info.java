/** What the network says became of the messages that the depository sent: ACKs, NAKs, delivery. */
package boveda.settlement.transmission;
