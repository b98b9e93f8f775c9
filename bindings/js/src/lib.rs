//! The compiled part of the JavaScript package. It only translates: the library does all the reading.
//!
//! `library.js` writes a request where `room` says, calls `answer`, and reads the reply where `fields` says.
//! Nothing is kept between calls: a position is its FEEN. So JavaScript has nothing to free.

mod calls;
mod chess;
mod position;
mod reply;
mod request;

use std::cell::RefCell;

use reply::Reply;
use request::Request;

thread_local! {
    static REQUEST: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static REPLY: RefCell<Reply> = const { RefCell::new(Reply::new()) };
}

/// Where a request goes, once there is room for this many bytes.
#[unsafe(no_mangle)]
pub extern "C" fn room(length: usize) -> *mut u8 {
    REQUEST.with_borrow_mut(|request| {
        request.resize(length, 0);
        request.as_mut_ptr()
    })
}

/// Answers a request of this length, and gives that of the reply. It is negative for an error.
#[unsafe(no_mangle)]
pub extern "C" fn answer(length: usize) -> isize {
    REQUEST.with_borrow(|request| {
        REPLY.with_borrow_mut(|reply| {
            reply.text.clear();
            let Err(fault) =
                Request::of(&request[..length]).and_then(|request| calls::answer(&request, reply))
            else {
                return reply.text.len() as isize;
            };
            reply.text.clear();
            reply.fault(&fault);
            -(reply.text.len() as isize)
        })
    })
}

/// Where the last reply's fields are.
#[unsafe(no_mangle)]
pub extern "C" fn fields() -> *const u8 {
    REPLY.with_borrow(|reply| reply.text.as_ptr())
}

/// Where its bitboards are, if it has any.
#[unsafe(no_mangle)]
pub extern "C" fn bitboards() -> *const u64 {
    REPLY.with_borrow(|reply| reply.bitboards.as_ptr())
}
