// Tap or focus a symbol of the working: a card gives its meaning and value, and leads to its source.
// Nothing is done to a step before that, so a long page and the calculator's working cost nothing.
{
  const { root, words, places } = JSON.parse(document.getElementById("step-links").textContent);
  const STEP = "[data-symbols]";
  const SYMBOL = "[data-s]";
  // How far a finger may miss a symbol, in pixels.
  const REACH = 10;
  // The calculator keeps its inputs after the #, so there a step's address is ?at=step-M_Rd.
  const fold = document.getElementById("calc-fold");
  const addressOf = (id) => (fold ? `?at=${id}${location.hash}` : `#${id}`);

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const card = make("div", { id: "step-card" });
  card.setAttribute("role", "dialog");
  card.setAttribute("aria-labelledby", "step-card-text");
  let current = null;
  // The symbols that were left by a link, for the browser's Back to return to.
  const departures = [];
  // A line too wide for the screen gets a tab stop once it is laid out, so that keys can scroll it.
  const scrollers = new ResizeObserver((lines) => {
    for (const { target } of lines) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  });

  // It stands for the step. A check has its first symbol instead.
  const resultOf = (step) =>
    step.querySelector(`.cc-line:not(.cc-reason) ${SYMBOL}`) ?? step.querySelector(SYMBOL);

  function close() {
    current?.classList.remove("step-current");
    current?.removeAttribute("aria-describedby");
    current = null;
    card.remove();
  }

  function focus(element, options) {
    if (!element.hasAttribute("tabindex")) element.setAttribute("tabindex", -1);
    element.focus(options);
  }

  function reach(element) {
    element.scrollIntoView({ block: "center", behavior: "instant" });
    focus(element, { preventScroll: true });
  }

  function unfold(target) {
    for (let box = target; (box = box.parentElement.closest("details")); ) box.open = true;
  }

  function go(id) {
    const target = document.getElementById(id);
    if (!target) return;
    const row = target.closest("tr") ?? target;
    close();
    unfold(target);
    document.querySelector(".step-reached")?.classList.remove("step-reached");
    row.classList.add("step-reached");
    reach(row);
  }

  function jump(id, text) {
    const onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      history.replaceState({ from: departures.push(current) - 1 }, "");
      history.pushState(null, "", addressOf(id));
      go(id);
    };
    return make("a", { href: addressOf(id), onclick }, text);
  }

  function linksOfStep(step) {
    const name = step.dataset.formula;
    const [page, proofs] = places[name] ?? [null, []];
    const away = (to, text) => make("a", { href: root + to }, text);
    return [
      ...(page ? [away(`book/formulas_${page}.html#${name}`, words.formula)] : []),
      ...proofs.slice(0, 1).map((proof) => away(`notebooks/derivations.html#${proof}`, words.proof)),
      ...(step.id ? [jump(step.id, words.address)] : []),
    ];
  }

  function show(symbol) {
    close();
    const step = symbol.closest(STEP);
    const [source, meaning, value] = JSON.parse(step.dataset.symbols)[symbol.dataset.s];
    const formula = symbol.closest("math").cloneNode();
    const copy = formula.appendChild(symbol.cloneNode(true));
    // A power stands over the subscript, but is no part of the symbol.
    if (copy.localName === "msubsup") copy.lastChild.replaceChildren();
    for (const name of ["data-s", "tabindex"]) formula.firstChild.removeAttribute(name);
    const button = make("button", { type: "button", onclick: dismiss }, "×");
    button.setAttribute("aria-label", words.close);
    const said = [make("div", {}, formula, " = ", make("b", {}, value)), make("div", {}, meaning)];
    const offered = [];
    if (source !== step.id && document.getElementById(source)) offered.push(jump(source, words.go));
    if (symbol === resultOf(step)) offered.push(...linksOfStep(step));
    card.replaceChildren(make("div", { id: "step-card-text" }, ...said), ...offered, button);
    if (symbol.matches(":focus-visible")) card.append(make("small", {}, words.keys));
    document.body.append(card);
    current = symbol;
    symbol.classList.add("step-current");
    symbol.setAttribute("aria-describedby", "step-card-text");
    place();
  }

  function place() {
    const box = current.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const { offsetWidth: width, offsetHeight: height } = card;
    const below = box.bottom + height + 12 < clientHeight || box.top < height + 12;
    card.style.left = `${scrollX + Math.max(8, Math.min(box.left - 12, clientWidth - width - 8))}px`;
    card.style.top = `${scrollY + (below ? box.bottom + 6 : box.top - height - 6)}px`;
  }

  function dismiss() {
    if (current) focus(current, { preventScroll: true });
    close();
  }

  function nearest({ target, clientX: x, clientY: y }) {
    let [found, least] = [null, REACH];
    for (const symbol of target.closest(".cc-line")?.querySelectorAll(SYMBOL) ?? []) {
      const { left, right, top, bottom } = symbol.getBoundingClientRect();
      const gap = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      if (gap < least) [found, least] = [symbol, gap];
    }
    return found;
  }

  // A run of steps is one tab stop. They are set when first needed, which suits the calculator too.
  function setTabStops() {
    for (const line of document.querySelectorAll(".cc-line")) scrollers.observe(line);
    const runs = new Set();
    for (const step of document.querySelectorAll(STEP)) {
      if (runs.has(step.parentElement) && !step.matches(":target, .step-reached")) continue;
      runs.add(step.parentElement);
      resultOf(step)?.setAttribute("tabindex", 0);
    }
  }

  function neighbour(from, key) {
    const offset = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
    const byStep = key === "ArrowUp" || key === "ArrowDown";
    if (!offset) return null;
    if (!byStep && from.matches(STEP)) return from.querySelector(SYMBOL);
    const all = [...document.querySelectorAll(byStep ? STEP : SYMBOL)];
    const next = all[all.indexOf(byStep ? from.closest(STEP) : from) + offset];
    return byStep ? next && resultOf(next) : next;
  }

  function keydown(event) {
    const { key, target, shiftKey } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === "Escape") return dismiss();
    if (key === "Tab") {
      setTabStops();
      // The card stands last in the page, so leaving it goes back to its symbol.
      const end = card.querySelector(shiftKey ? "a, button" : "button");
      if (target !== end) return;
      dismiss();
    } else if (key === "Enter" && target.matches(SYMBOL)) {
      if (target !== current) show(target);
      card.querySelector("a, button").focus();
    } else {
      const next = target.matches(`${SYMBOL}, ${STEP}`) && neighbour(target, key);
      if (!next) return;
      unfold(next);
      focus(next);
    }
    event.preventDefault();
  }

  const listeners = {
    keydown,
    click(event) {
      if (card.contains(event.target)) return;
      const symbol = event.target.closest(SYMBOL) ?? nearest(event);
      if (!symbol) return close();
      focus(symbol, { preventScroll: true });
      if (symbol !== current) show(symbol);
    },
    focusin({ target }) {
      if (target.matches(SYMBOL)) {
        if (target !== current) show(target);
        // The browser may still scroll it into view.
        requestAnimationFrame(() => current && place());
      } else if (!card.contains(target)) close();
    },
  };
  for (const [type, listener] of Object.entries(listeners)) document.addEventListener(type, listener);
  addEventListener("resize", () => current && place());
  addEventListener("popstate", ({ state }) => {
    const symbol = departures[state?.from];
    close();
    // After the browser's own scrolling, which would go to the address that the page then had.
    if (symbol?.isConnected) setTimeout(() => reach(symbol));
  });

  const asked = fold && new URLSearchParams(location.search).get("at");
  if (asked) {
    const arrival = new MutationObserver(() => {
      if (!document.getElementById(asked)) return;
      arrival.disconnect();
      go(asked);
    });
    arrival.observe(fold, { childList: true, subtree: true });
    fold.open = true;
  } else if (/(^#|-)step-/.test(location.hash)) {
    // A datum lies in a folded table, which not every browser opens.
    const target = document.getElementById(location.hash.slice(1));
    if (target?.closest("details")) addEventListener("load", () => go(target.id));
  }
}
