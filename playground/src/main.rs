//! Prints the page's `grammars.js`: each grammar's productions as railroad diagrams, and what each note means.

use std::fs;

use pest_meta::ast::Expr;
use pest_meta::parser::{self, Rule};
use railroad::*;
use serde_json::{Map, Value, json};

const NOTATIONS: [&str; 8] = ["feen", "enhanced", "expanded", "pdn", "fen", "sfen", "kif", "csa"];

/// A longer sequence goes on in another row.
const WIDEST: i64 = 620;

type Part = Box<dyn Node>;

struct Production {
    name: String,
    /// Its doc comment, which opens with its section.
    about: String,
    text: String,
    expression: Expr,
}

fn main() {
    let describe = |Production { name, about, text, expression }: &Production| json!({ "name": name, "about": about, "text": text, "svg": Diagram::new(track(expression)).to_string() });
    let grammars =
        NOTATIONS.map(|name| (name.into(), productions(name).iter().map(describe).collect()));
    println!("export const GRAMMARS = {};", Value::Object(Map::from_iter(grammars)));
    let notes = feen::Note::ALL.iter().map(|note| (note.name(), note.description()));
    println!("export const NOTES = {};", Value::from_iter(notes));
}

#[test]
fn the_diagrams_in_the_docs_are_current() {
    /// Those that a doc comment opens with, in brackets.
    fn sections(about: &str) -> String {
        let words = about.split(' ').take_while(|word| word.starts_with('§'));
        let sections: Vec<&str> =
            words.map(|word| word.trim_end_matches([',', ':', '.'])).collect();
        if sections.is_empty() { String::new() } else { format!(" ({})", sections.join(", ")) }
    }

    let titled = |Production { name, about, expression, .. }: Production| -> [Part; 2] {
        [Box::new(Comment::new(format!("{name}{}", sections(&about)))), track(&expression)]
    };
    let all = VerticalGrid::new(productions("feen").into_iter().flat_map(titled).collect());
    let (path, drawn) = ("../docs/feen-grammar.svg", Diagram::with_default_css(all).to_string());
    if std::env::var_os("FEEN_UPDATE").is_some() {
        fs::write(path, &drawn).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == drawn,
        "{path} is stale: run this with FEEN_UPDATE=1"
    );
}

fn productions(notation: &str) -> Vec<Production> {
    let source =
        fs::read_to_string(format!("{}/../grammar/{notation}.pest", env!("CARGO_MANIFEST_DIR")))
            .expect("it has a grammar");
    let pairs = parser::parse(Rule::grammar_rules, &source).expect("pest reads it");
    let mut rules = parser::consume_rules(pairs.clone()).expect("it is valid").into_iter();
    let (mut productions, mut about) = (Vec::new(), Vec::new());
    for text in
        pairs.filter(|pair| pair.as_rule() == Rule::grammar_rule).map(|pair| pair.as_str().trim())
    {
        if let Some(line) = text.strip_prefix("///") {
            about.push(line.trim());
            continue;
        }
        let (rule, about) =
            (rules.next().expect("each has its rule"), std::mem::take(&mut about).join(" "));
        productions.push(Production {
            name: rule.name,
            about,
            text: text.into(),
            expression: rule.expr,
        });
    }
    productions
}

fn track(expression: &Expr) -> Part {
    Box::new(Sequence::<Part>::new(vec![
        Box::new(SimpleStart),
        part(expression),
        Box::new(SimpleEnd),
    ]))
}

fn part(expression: &Expr) -> Part {
    let repeated = |inner, label: Part| -> Part { Box::new(Repeat::new(part(inner), label)) };
    let labelled = |inner, label: &str| -> Part {
        Box::new(LabeledBox::new(part(inner), Comment::new(label.into())))
    };
    match expression {
        Expr::Ident(name) => Box::new(NonTerminal::new(name.clone())),
        Expr::Str(text) => Box::new(Terminal::new(format!("{text:?}"))),
        Expr::Insens(text) => Box::new(Terminal::new(format!("{text:?} in any case"))),
        Expr::Range(first, last) => Box::new(Terminal::new(format!("{first:?} to {last:?}"))),
        Expr::Seq(..) => rows(operands(expression)),
        Expr::Choice(..) => Box::new(Choice::new(operands(expression))),
        Expr::Opt(inner) => Box::new(Optional::new(part(inner))),
        Expr::Rep(inner) => Box::new(Optional::new(repeated(inner, Box::new(Empty)))),
        Expr::RepOnce(inner) => repeated(inner, Box::new(Empty)),
        Expr::RepExact(inner, count) => {
            repeated(inner, Box::new(Comment::new(format!("{count} times"))))
        }
        Expr::PosPred(inner) => labelled(inner, "if this is next"),
        Expr::NegPred(inner) => labelled(inner, "unless this is next"),
        other => unimplemented!("no grammar had `{other:?}`: say how it is drawn"),
    }
}

/// pest nests a run of one operator to the left.
fn operands(expression: &Expr) -> Vec<Part> {
    let (Expr::Seq(left, right) | Expr::Choice(left, right)) = expression else {
        unreachable!("it has an operator")
    };
    let is_a_run = std::mem::discriminant(&**left) == std::mem::discriminant(expression);
    let mut all = if is_a_run { operands(left) } else { vec![part(left)] };
    all.push(part(right));
    all
}

fn rows(parts: Vec<Part>) -> Part {
    let mut rows: Vec<Sequence<Part>> = Vec::new();
    for part in parts {
        match rows.last_mut() {
            Some(row) if row.width() + part.width() <= WIDEST => _ = row.push(part),
            _ => rows.push(Sequence::new(vec![part])),
        }
    }
    if rows.len() == 1 { Box::new(rows.remove(0)) } else { Box::new(Stack::new(rows)) }
}
