use feen::{ErrorCode, Node, Notation};

use super::{Command, Work};
use crate::args::Tree;
use crate::escape::escape;
use crate::output::{Output, Settings};
use crate::search;

impl Command for Tree {
    fn settings(&self) -> Settings {
        self.source.settings()
    }

    /// The tree is all that the grammar says, so it is shown even if a pass then refuses the text.
    fn work(&self) -> Work<'_> {
        let options = self.source.options();
        Box::new(move |record, output| {
            let (text, options) = (record.text(), record.options(&options));
            let from = record.notation(self.source.from);
            let plain = search::identify(text, from, &options);
            let (text, from) = match &plain {
                Ok(plain) => (&*plain.value.text, plain.value.notation),
                Err(_) => (
                    text,
                    from.or_else(|| feen::detect(text, &options).ok()).unwrap_or(Notation::Feen),
                ),
            };
            if let Ok(tree) = feen::parse_tree(text, Some(from)) {
                print(&tree, 0, text, output);
            }
            if let Err(error) = &plain {
                // What is in no notation is explained as FEEN.
                let as_feen = feen::validate(text)
                    .err()
                    .filter(|_| error.code() == ErrorCode::UnknownNotation);
                return Err(as_feen.unwrap_or(error.clone()).into());
            }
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
