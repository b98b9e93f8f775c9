//! Enums whose numbers and names are part of the C ABI.

/// Declares an enum from rows of `Variant = number, "name";`.
///
/// `build.rs` reads the same tables with a macro of its own to write the header's constants, so
/// a table's file holds nothing else. The literal after `as` is those constants' prefix.
macro_rules! numbered {
    (
        $(#[doc = $doc:literal])*
        pub enum $name:ident: $number:ident as $prefix:literal {
            $($(#[doc = $about:literal])+ $variant:ident = $value:literal, $text:literal;)+
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr($number)]
        pub enum $name {
            $($(#[doc = $about])+ $variant = $value,)+
        }

        impl $name {
            /// Every value, in the order of their numbers.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The stable name, as the command line and the other languages spell it.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            /// A sentence that says what it means.
            pub const fn description(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!($($about),+).trim_ascii(),)+
                }
            }

            /// The stable number, as the C header gives it.
            pub const fn number(self) -> $number {
                self as $number
            }
        }

        impl $name {
            pub(crate) fn from_number(number: $number) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.number() == number)
            }

            pub(crate) const fn c_name(self) -> *const core::ffi::c_char {
                match self {
                    $(Self::$variant => concat!($text, "\0").as_ptr().cast(),)+
                }
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(self.name())
            }
        }
    };
}
