//! Compares each instruction set's accelerator with the definition, for the tests and the fuzzer.

use super::super::definition;
use super::ParseInto;
use crate::accelerator::run_portably;
use crate::model::Position;

/// Gives whether `text` is valid. The position is reused, as a caller's would be.
pub(crate) fn compare(reused: &mut Position, text: &[u8]) -> bool {
    let expected = definition::parse(text).ok();
    let shown = text.escape_ascii();

    let mut portable = reused.clone();
    let taken = run_portably(ParseInto(&mut portable, text));
    assert_eq!(taken.map(|()| &portable), expected.as_ref(), "portable: {shown}");

    // These choose the best instruction set that the processor has.
    let taken = super::parse_into(reused, text);
    assert_eq!(*reused, portable, "{shown}");
    assert_eq!([taken.is_some(), super::accepts(text)], [expected.is_some(); 2], "{shown}");
    expected.is_some()
}
