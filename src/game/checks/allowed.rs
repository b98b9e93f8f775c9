//! The findings that a caller has said are no reason to refuse a position.

use crate::error::ErrorCode;

/// A set of findings' codes, as a bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Allowed(u64);

impl Allowed {
    /// `None` if the code is not that of a finding.
    pub fn with(self, code: ErrorCode) -> Option<Self> {
        Some(Self(self.0 | bit(code)?))
    }

    pub fn without(self, code: ErrorCode) -> Self {
        Self(self.0 & !bit(code).unwrap_or(0))
    }

    pub fn contains(self, code: ErrorCode) -> bool {
        bit(code).is_some_and(|bit| self.0 & bit != 0)
    }
}

/// Findings are numbered upwards from `board-size`.
fn bit(code: ErrorCode) -> Option<u64> {
    1_u64.checked_shl((code.number() - ErrorCode::BoardSize.number()).try_into().ok()?)
}
