//! What the page asks of the library. It is no public API.
//!
//! The page writes its question where `room` says, and calls `answer`. Both are UTF-8.

mod report;

use std::cell::RefCell;

use serde_json::Value;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Where the buffer is, once it has this length.
#[unsafe(no_mangle)]
pub extern "C" fn room(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the question in the buffer with its report, and gives that one's length.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let question: Value =
        BUFFER.with_borrow(|buffer| serde_json::from_slice(buffer)).expect("the page writes JSON");
    let field = |name: &str| question[name].as_str().unwrap_or_default();
    reply(
        report::of(field("text"), field("from"), field("game"), question["flip"] == true)
            .to_string(),
    )
}

/// Fills the buffer with each notation's productions, and gives their length.
#[unsafe(no_mangle)]
pub extern "C" fn grammars() -> usize {
    reply(include_str!(concat!(env!("OUT_DIR"), "/grammars.json")).into())
}

fn reply(text: String) -> usize {
    BUFFER.set(text.into());
    BUFFER.with_borrow(Vec::len)
}

#[test]
fn the_diagrams_in_the_docs_are_current() {
    let (path, drawn) =
        ("../docs/feen-grammar.svg", include_str!(concat!(env!("OUT_DIR"), "/feen.svg")));
    if std::env::var_os("FEEN_UPDATE").is_some() {
        std::fs::write(path, drawn).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == drawn,
        "{path} is stale: run this with FEEN_UPDATE=1"
    );
}
