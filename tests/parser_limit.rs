//! pest's limits are process-wide, so this test has a process to itself.

#[test]
fn a_limit_that_another_crate_puts_on_pest_is_not_called_a_syntax_error() {
    let text = "position sfen 4k4/9/9/9/9/9/9/9/4K4 b - 1";
    let read = || feen::read(text, None, &feen::Options::new());
    assert!(read().is_ok());
    pest::set_call_limit(std::num::NonZero::new(10));
    assert_eq!(read().unwrap_err().code(), feen::ErrorCode::ParserLimit);
}
