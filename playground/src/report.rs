//! All that the page shows of one text. `types.d.ts` gives its shape.

use std::ops::Range;

use feen::{Diagram, Error, Game, Node, Notation, Notes, Options};
use serde_json::{Value, json};

/// A page that is given more than this stops answering its user.
const LARGEST_PICTURE: usize = 400_000;
const MOST_NODES: usize = 1_500;
const MOST_FINDINGS: usize = 100;

/// After the grammar, each with its section.
const PASSES: [(&str, &str); 5] = [
    ("grammar", "10.2"),
    ("tokens", "11.1"),
    ("canonicality", "11.2"),
    ("coherence", "11.3"),
    ("cardinality", "11.4"),
];

struct Question<'a> {
    text: &'a str,
    notation: Notation,
    game: Option<Game>,
    options: Options,
}

pub fn of(text: &str, from: &str, game: &str, flip: bool) -> Value {
    Question::new(text, from, game).map_or_else(
        |error| json!({ "fault": fault(text, &error) }),
        |question| question.report(flip),
    )
}

impl<'a> Question<'a> {
    fn new(text: &'a str, from: &str, game: &str) -> Result<Self, Error> {
        let game: Option<Game> =
            Some(game.trim()).filter(|name| !name.is_empty()).map(str::parse).transpose()?;
        let options = game.into_iter().fold(Options::new(), Options::with_game);
        let detected = || {
            feen::detect(text, &options)
                .or_else(|error| feen::repair(text).map(|_| Notation::Feen).or(Err(error)))
        };
        let notation = if from.is_empty() { detected()? } else { from.parse()? };
        Ok(Self { text, notation, game, options })
    }

    fn report(&self, flip: bool) -> Value {
        let (tree, mut nodes) = (feen::parse_tree(self.text, Some(self.notation)), Vec::new());
        tree.iter().for_each(|root| self.flatten(root, 0, &mut nodes));
        let drawn = Diagram::read(self.text, Some(self.notation), &self.options);
        let mut report = json!({
            "notation": self.notation.name(),
            "isTreeCut": nodes.len() == MOST_NODES,
            "tree": nodes,
            "passes": (self.notation == Notation::Feen).then(|| passes(tree.is_ok(), drawn.as_ref().err())),
        });
        match drawn {
            Ok(drawn) => {
                report["svg"] = Some(drawn.value.with_flip(flip).svg())
                    .filter(|svg| svg.len() <= LARGEST_PICTURE)
                    .into();
                let others = Notation::ALL.iter().filter(|&&to| to != self.notation);
                report["conversions"] = others.map(|&to| self.conversion(to)).collect();
                report["checks"] = self.checks().into();
            }
            Err(error) => {
                (report["fault"], report["repair"]) =
                    (fault(self.text, &error), self.repair().into())
            }
        }
        report
    }

    fn flatten(&self, node: &Node, depth: usize, nodes: &mut Vec<Value>) {
        if nodes.len() < MOST_NODES {
            nodes.push(json!({ "production": node.production, "depth": depth, "span": span(self.text, node.span.clone()) }));
            node.children.iter().for_each(|child| self.flatten(child, depth + 1, nodes));
        }
    }

    fn repair(&self) -> Option<Value> {
        let lenient = self.options.clone().with_lenient(true);
        let repaired = match self.notation {
            Notation::Feen => feen::repair(self.text),
            own => feen::convert(self.text, Some(own), own, &lenient),
        };
        repaired
            .ok()
            .map(|repaired| json!({ "text": repaired.value, "notes": notes(repaired.notes) }))
    }

    fn conversion(&self, to: Notation) -> Value {
        match feen::convert(self.text, Some(self.notation), to, &self.options) {
            Ok(converted) => {
                json!({ "notation": to.name(), "text": converted.value, "notes": notes(converted.notes) })
            }
            Err(error) => json!({ "notation": to.name(), "refusal": error.message(), "notes": [] }),
        }
    }

    /// Against the game that is named, or else the one that the text is taken for.
    fn checks(&self) -> Option<Value> {
        let guess = || match feen::read(self.text, Some(self.notation), &self.options).ok()? {
            reading if reading.notation == Notation::Pdn => "international".parse().ok(),
            reading => Some(Game::guess(&reading.position)).filter(|&game| game != Game::Generic),
        };
        let game = self.game.or_else(guess)?;
        let findings =
            feen::check_text(self.text, Some(self.notation), &self.options.clone().with_game(game))
                .unwrap_or_else(|error| vec![error]);
        let shown: Value =
            findings.iter().take(MOST_FINDINGS).map(|finding| fault(self.text, finding)).collect();
        Some(
            json!({ "game": game.to_string(), "isGuessed": self.game.is_none(), "count": findings.len(), "findings": shown }),
        )
    }
}

/// They run in this order, and stop at the first that fails. The last also applies the square limit.
fn passes(is_grammatical: bool, error: Option<&Error>) -> Value {
    let by_rule = |error: &Error| {
        PASSES
            .iter()
            .position(|&(_, section)| section == error.code().rule())
            .unwrap_or(PASSES.len() - 1)
    };
    let failed = if is_grammatical { error.map_or(PASSES.len(), by_rule) } else { 0 };
    let pass = |(place, (name, section)): (usize, (&str, &str))| {
        let state = match place.cmp(&failed) {
            std::cmp::Ordering::Less => "passed",
            std::cmp::Ordering::Equal => "failed",
            std::cmp::Ordering::Greater => "not reached",
        };
        json!({ "name": name, "section": section, "state": state })
    };
    PASSES.into_iter().enumerate().map(pass).collect()
}

fn fault(text: &str, error: &Error) -> Value {
    json!({ "code": error.code().name(), "section": error.code().rule(), "message": error.message(), "span": span(text, error.span()) })
}

fn notes(notes: Notes) -> Value {
    notes
        .iter()
        .map(|note| json!({ "name": note.name(), "description": note.description() }))
        .collect()
}

/// As JavaScript counts: in units of UTF-16.
fn span(text: &str, bytes: Range<usize>) -> [usize; 2] {
    let units =
        |end| text.char_indices().take_while(|&(at, _)| at < end).map(|(_, c)| c.len_utf16()).sum();
    [bytes.start, bytes.end].map(units)
}
