//! Shows a fault under the line that has it.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstyle::{AnsiColor, Style};

use crate::escape::escape;
use crate::fault::Fault;
use crate::records::Record;

/// How many characters are shown on either side of a fault, and of the fault itself.
const CONTEXT: usize = 80;

pub fn render(record: &Record<'_>, Fault { code, span, message }: &Fault, colour: bool) -> String {
    let (renderer, bold, red) = match colour {
        true => (Renderer::styled(), Style::new().bold(), AnsiColor::BrightRed.on_default().bold()),
        false => (Renderer::plain(), Style::new(), Style::new()),
    };
    let (source, line) = (&record.source.name, record.line);
    let column = record.indent + record.text()[..span.start].chars().count() + 1;
    let rule = match code.rule() {
        section if section.starts_with("11") => format!(" (section {section})"),
        _ => String::new(),
    };
    let start = record.span.start;
    let (excerpt, fault) = excerpt(record.context, start + span.start..start + span.end);
    let snippet = Snippet::source(&excerpt)
        .line_start(line as usize)
        .annotation(AnnotationKind::Primary.span(fault));
    let report = [Group::with_level(Level::ERROR).element(snippet)];
    let snippet = renderer.term_width(usize::from(u16::MAX)).render(&report);
    format!(
        "{bold}{source}:{line}:{column}:{bold:#} {red}error[{code}]{red:#}: {message}{rule}\n{snippet}\n"
    )
}

/// The part of `line` round `fault`, made safe to print, and the fault's place in that.
fn excerpt(line: &str, fault: Range<usize>) -> (String, Range<usize>) {
    let head = |text: &str| match text.char_indices().nth(CONTEXT) {
        Some((end, _)) => escape(&text[..end]) + "…",
        None => escape(text),
    };
    let before = &line[..fault.start];
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((start, _)) => format!("…{}", escape(&before[start..])),
        None => escape(before),
    };
    let (token, after) = (head(&line[fault.clone()]), head(&line[fault.end..]));
    let fault = before.len()..before.len() + token.len();
    (before + &token + &after, fault)
}
