use feen::{Node, Notation, Options};

use super::{Command, Work};
use crate::args::Tree;
use crate::escape::escape;
use crate::output::{Output, Settings};

impl Command for Tree {
    fn settings(&self) -> Settings {
        Settings::default()
    }

    /// The tree is all that the grammar says, so it is shown even if a pass then refuses the text.
    fn work(&self) -> Work<'_> {
        Box::new(|record, output| {
            let (text, options) = (record.text(), record.options(&Options::new()).into_owned());
            let from = record
                .notation(self.from)
                .or_else(|| feen::detect(text, &options).ok())
                .unwrap_or(Notation::Feen);
            print(&feen::parse_tree(text, Some(from))?, 0, text, output);
            feen::convert(text, Some(from), from, &options)?;
            Ok(())
        })
    }
}

fn print(node: &Node, depth: usize, text: &str, output: &mut Output) {
    let mut line = format!("{}{} {:?}", "  ".repeat(depth), node.production, node.span);
    if node.children.is_empty() {
        line += &format!(" \"{}\"", escape(&text[node.span.clone()]));
    }
    output.line(&line);
    for child in &node.children {
        print(child, depth + 1, text, output);
    }
}
