// A formula or a table that is a little too wide for a phone is set smaller. The rest scroll.

const SMALLEST = 0.68;

function fitAll() {
  for (const node of document.querySelectorAll(".ss-scroll")) {
    const share = node.clientWidth / node.scrollWidth;
    const size = parseFloat(node.style.fontSize) || 1;
    if (share < 1) node.style.fontSize = `${Math.max(size * share * 0.98, SMALLEST)}em`;
  }
}

export function keepFitted() {
  new MutationObserver(fitAll).observe(document.body, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", fitAll);
  addEventListener("toggle", fitAll, true);
  fitAll();
}
