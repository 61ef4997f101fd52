// The order of search results. A reader wants a tutorial or a guide first, then the reference, and
// the source notebooks last, although those are the most numerous.
var Scorer = {
  score: ([page, , , , score]) => {
    const bonus = {tutorials: 12, guides: 10, reference: 6, api: -10};
    return score + (bonus[page.split("/")[0]] ?? 0);
  },
  // Sphinx needs these too. They are the points for each kind of match.
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: {},
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
