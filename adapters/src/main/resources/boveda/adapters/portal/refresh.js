// Keeps an overview up to date. A request with ?refresh does not keep the session from going idle.
"use strict";

const SECONDS = 15;
let paused = false;

function showControl() {
  const control = document.getElementById("pause");
  control.hidden = false;
  control.textContent = paused ? control.dataset.resume : control.dataset.pause;
}

function isInUse(content) {
  return (
    content.querySelector(":focus:not(#pause), details[open]") !== null ||
    !document.getSelection().isCollapsed
  );
}

async function refresh() {
  const content = document.getElementById("content");
  if (paused || document.hidden || isInUse(content)) {
    return;
  }
  const answer = await fetch("?refresh").catch(() => null);
  if (answer?.redirected) {
    location.reload();
  } else if (answer?.ok) {
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    const onControl = document.activeElement.id === "pause";
    content.replaceChildren(...page.getElementById("content").childNodes);
    document.getElementById("clock").replaceWith(page.getElementById("clock"));
    showControl();
    if (onControl) {
      document.getElementById("pause").focus();
    }
  } else {
    document.getElementById("stale").hidden = false;
  }
}

document.addEventListener("click", (event) => {
  if (event.target.id === "pause") {
    paused = !paused;
    showControl();
  }
});
document.addEventListener("visibilitychange", refresh);
setInterval(refresh, SECONDS * 1000);
showControl();
