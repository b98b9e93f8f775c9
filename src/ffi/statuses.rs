//! Statuses and the version

use core::ffi::c_char;

use super::types::*;
use crate::ErrorCode;

/// The stable name of a status, such as "hand-order": "ok" for `FEEN_OK`, and "" if unknown.
#[unsafe(no_mangle)]
pub extern "C" fn feen_status_name(status: feen_status) -> *const c_char {
    let other = if status == FEEN_OK { c"ok" } else { c"" };
    ErrorCode::from_number(status).map_or(other.as_ptr(), ErrorCode::c_name)
}

/// The section of the FEEN specification that a status stands for ("11.1" to "11.5"), "limit",
/// or "" for any other status.
#[unsafe(no_mangle)]
pub extern "C" fn feen_status_rule(status: feen_status) -> *const c_char {
    ErrorCode::from_number(status).map_or(c"", ErrorCode::c_rule).as_ptr()
}

/// The version of the library that is running, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn feen_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
