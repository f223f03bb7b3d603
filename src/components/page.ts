// Mends what Framework's page template gives no setting for.
document.documentElement.lang = "en";
document.querySelector("meta[name=viewport]")?.setAttribute("content", "width=device-width, initial-scale=1");
document.querySelector("#observablehq-sidebar")?.setAttribute("aria-label", "Contents");
document.querySelector("#observablehq-search input")?.setAttribute("aria-label", "Search");
document.querySelector("#observablehq-sidebar-toggle")?.setAttribute("aria-label", "Show the contents");

// The sidebar's first list holds a label, which a list may not.
for (const part of document.querySelectorAll(
  "#observablehq-sidebar > ol:first-child, #observablehq-sidebar > ol:first-child > li"
))
  part.setAttribute("role", "none");
