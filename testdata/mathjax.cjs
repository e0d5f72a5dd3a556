// This reads a JSON object of Markdown documents, and does with each what a site would: a Markdown
// processor that knows nothing of formulas makes HTML, and MathJax then sets what it finds between $$.
// The argument names the npm package of MathJax.

const markdown = require("markdown-it")({ html: true, linkify: true, typographer: true });

async function main() {
  const MathJax = await require(process.argv[2]).init({ loader: { load: ["input/tex", "output/svg"] }, svg: { fontCache: "none" } });
  const adaptor = MathJax.startup.adaptor;
  const known = new Map(), results = {};
  for (const [name, text] of Object.entries(JSON.parse(require("fs").readFileSync(0, "utf8")))) {
    const html = markdown.render(text), formulas = [];
    for (const [, tex] of html.matchAll(/<p>\$\$\n(.*?)\n\$\$<\/p>/gs)) {
      if (!known.has(tex)) {
        const svg = adaptor.outerHTML(await MathJax.tex2svgPromise(tex, { display: true }));
        // An unknown command is no error to MathJax, which shows it in red.
        const error = svg.match(/data-mjx-error="[^"]*"|fill="red"/)?.[0] ?? "";
        const points = svg.match(/viewBox="\S+ \S+ (\S+)/)[1] / 100;
        const shown = [...svg.matchAll(/data-c="(\w+)"/g)].map(([, code]) => String.fromCodePoint(parseInt(code, 16))).join("");
        known.set(tex, { tex, error, points, shown: shown.normalize("NFKC") });
      }
      formulas.push(known.get(tex));
    }
    results[name] = { html, formulas };
  }
  process.stdout.write(JSON.stringify(results));
}

main();
