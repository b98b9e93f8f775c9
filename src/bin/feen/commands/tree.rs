use feen::Node;

use super::Command;
use crate::args::Tree;
use crate::diagnostic::escape;
use crate::input::Record;
use crate::output::Output;

impl Command for Tree {
    fn run(&self, record: &Record<'_>, output: &mut Output) {
        // The tree is shown even if a pass then refuses the text: a reviewer wants both.
        if let Ok(root) = feen::parse_tree(record.text) {
            print(&root, 0, record.text, &mut output.results);
        }
        if let Err(error) = feen::validate(record.text) {
            output.refuse(record, &error);
        }
    }
}

fn print(node: &Node, depth: usize, text: &str, out: &mut String) {
    let (indent, span) = ("  ".repeat(depth), &node.span);
    *out += &format!("{indent}{} {span:?}", node.production);
    if node.children.is_empty() {
        *out += &format!(" \"{}\"", escape(&text[span.clone()]));
    }
    out.push('\n');
    for child in &node.children {
        print(child, depth + 1, text, out);
    }
}
