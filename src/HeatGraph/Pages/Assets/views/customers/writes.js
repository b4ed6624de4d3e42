// What the forms about customers and contracts share.
import { warningNote } from "../../feedback.js";
import { textField } from "../../kit/fields.js";
import { fragment } from "../../kit/graph.js";
import { grid, group } from "../../kit/groups.js";
import { paragraph } from "../../kit/layout.js";

/** @import { Child } from "../../dom.js" */

fragment(`fragment Address on Address { street postcode city }`);
fragment(`fragment Written on ContractPayload { errors { ...Problem } warnings { ...Problem } }`);

/** @param {Api.AddressFragment | null | undefined} address */
export const addressLine = address => address ? `${address.street}, ${address.postcode} ${address.city}` : "";

/**
 * Null for a field that was left alone, so that saving does not bring back what someone else has changed there meanwhile.
 * @template T
 * @param {import("../../kit/fields.js").Field<T>} field
 */
export const changed = field => field.shown === field.initial ? null : field.value;

/**
 * The two steps of a write that the API can rehearse. Its dry run tells of new findings, and of documents that go out of date.
 * @param {(how: { dryRun?: boolean, idempotencyKey?: string }) => Promise<{ warnings: Api.ProblemFragment[] }>} send
 * @param {() => Child} effect What will happen, in words.
 * @param {() => string | import("../../kit/forms.js").Saved} saved
 */
export const rehearsed = (send, effect, saved) => ({
  async preview() {
    const { warnings } = await send({ dryRun: true });
    return [paragraph(effect()), warningNote(warnings)];
  },
  async save(/** @type {string} */ idempotencyKey) {
    await send({ idempotencyKey });
    return saved();
  },
});

/**
 * An address that is given whole or not at all. Its value is null while it is left alone.
 * @param {string} title
 * @param {Api.AddressFragment | null} [address] One that is stored cannot be emptied.
 * @param {string} [hint]
 */
export function addressFields(title, address, hint) {
  const required = Boolean(address);
  const street = textField("Straße und Hausnummer", { value: address?.street, required, hint, check: () => lacking() });
  const postcode = textField("Postleitzahl", { value: address?.postcode, required, check: () => lacking() });
  const city = textField("Ort", { value: address?.city, required, check: () => lacking() });

  /** @returns {string | null} */
  function lacking() {
    return street.value && postcode.value && city.value ? null : "Zu einer Anschrift gehören Straße, Postleitzahl und Ort.";
  }
  return {
    element: group(title, grid(street, postcode, city)),
    value: () => [street, postcode, city].some(changed) ? { street: street.given, postcode: postcode.given, city: city.given } : null,
  };
}
