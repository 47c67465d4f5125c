// Conveniences only: every page works without this script.
"use strict";

// A field with data-when="NAME VALUE..." applies while the field NAME has one of those values, or any if it is *.
// A disabled field is not sent, so a value typed before it was hidden has no effect.
for (const field of document.querySelectorAll("[data-when]")) {
  const [name, ...values] = field.dataset.when.split(" ");
  const decider = field.closest("form").elements.namedItem(name);
  const input = field.querySelector("input, select");
  const applies = () => (values[0] === "*" ? decider.value.trim() !== "" : values.includes(decider.value));
  const update = () => { field.hidden = input.disabled = !applies(); };
  decider.addEventListener("input", update);
  // A value that the server filled in stays in view until the user changes what it depends on.
  if (input.value === "") {
    update();
  }
}

// The checkboxes of a list: select all, and how many are selected.
for (const bar of document.querySelectorAll("form.selection")) {
  const boxes = [...document.querySelectorAll(`input[type=checkbox][form="${bar.id}"]`)];
  const all = bar.querySelector(".select-all input");
  const update = () => {
    const count = boxes.filter((box) => box.checked).length;
    bar.querySelector("output").value = count;
    bar.querySelectorAll("button").forEach((button) => { button.disabled = count === 0; });
    all.checked = count === boxes.length;
    all.indeterminate = count > 0 && count < boxes.length;
  };
  all.addEventListener("change", () => {
    boxes.forEach((box) => { box.checked = all.checked; });
    update();
  });
  boxes.forEach((box) => box.addEventListener("change", update));
  addEventListener("pageshow", update);
  bar.querySelector(".select-all").hidden = false;
}
