//! Shows a fault under the line that has it.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstyle::{AnsiColor, Style};

use crate::bytes::lines::Place;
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
    let (source, Place { line, indent }) = (&record.context.source.name, record.place(span.start));
    let column = indent + 1;
    let rule = match code.rule() {
        section if section.starts_with("11") => format!(" (section {section})"),
        _ => String::new(),
    };
    let (excerpt, fault) = excerpt(record, span);
    let snippet = Snippet::source(&excerpt)
        .line_start(line as usize)
        .annotation(AnnotationKind::Primary.span(fault));
    let report = [Group::with_level(Level::ERROR).element(snippet)];
    let snippet = renderer.term_width(usize::from(u16::MAX)).render(&report);
    format!(
        "{bold}{source}:{line}:{column}:{bold:#} {red}error[{code}]{red:#}: {message}{rule}\n{snippet}\n"
    )
}

/// The part of the line round a fault, made safe to print, and the fault's place in that.
fn excerpt(record: &Record<'_>, span: &Range<usize>) -> (String, Range<usize>) {
    // A row or a tag may have several lines.
    let (text, start, end) =
        (&*record.context.text, record.origin(span.start), record.origin(span.end));
    let first = text[..start].rfind('\n').map_or(0, |before| before + 1);
    let last = text[end..].find('\n').map_or(text.len(), |length| end + length);
    let (line, fault) = (&text[first..last], start - first..end - first);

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
