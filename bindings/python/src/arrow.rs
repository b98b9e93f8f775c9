//! Columns of text, through Arrow's C data and C stream interfaces:
//! <https://arrow.apache.org/docs/format/CDataInterface.html>.
//!
//! The interfaces give no lengths for their buffers, so a producer is trusted to keep to the format.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::NonNull;

#[repr(C)]
pub struct Schema {
    format: *const c_char,
    name: *const c_char,
    metadata: *const c_char,
    flags: i64,
    child_count: i64,
    children: *mut *mut Self,
    dictionary: *mut Self,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

#[repr(C)]
pub struct Array {
    length: i64,
    null_count: i64,
    offset: i64,
    buffer_count: i64,
    child_count: i64,
    buffers: *const *const u8,
    children: *mut *mut Self,
    dictionary: *mut Self,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

#[repr(C)]
pub struct Stream {
    get_schema: Option<unsafe extern "C" fn(*mut Self, *mut Schema) -> c_int>,
    get_next: Option<unsafe extern "C" fn(*mut Self, *mut Array) -> c_int>,
    get_last_error: Option<unsafe extern "C" fn(*mut Self) -> *const c_char>,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

/// One of the three structs. Whoever holds it calls its `release`, after which that is null.
pub trait Owned: Sized {
    const CAPSULE: &CStr;

    fn released() -> Self;
    fn is_released(&self) -> bool;

    /// Moves it out of a capsule, whose own copy is then released. `None` if it was already.
    ///
    /// # Safety
    ///
    /// `pointer` is that of a capsule with the name `CAPSULE`.
    unsafe fn take(pointer: NonNull<c_void>) -> Option<Self> {
        // SAFETY: the caller's promise.
        Some(unsafe { pointer.cast().replace(Self::released()) }).filter(|own| !own.is_released())
    }
}

macro_rules! owned {
    ($name:ident in $capsule:literal) => {
        impl Owned for $name {
            const CAPSULE: &CStr = $capsule;

            fn released() -> Self {
                // SAFETY: each field is a number, or a pointer that may be null.
                unsafe { std::mem::zeroed() }
            }

            fn is_released(&self) -> bool {
                self.release.is_none()
            }
        }

        impl Drop for $name {
            fn drop(&mut self) {
                if let Some(release) = self.release {
                    // SAFETY: it is ours, and has not been released.
                    unsafe { release(self) }
                }
            }
        }

        // SAFETY: the interfaces let a consumer use these on any thread, one call at a time.
        unsafe impl Send for $name {}
        // SAFETY: through `&self` they are only read, and Arrow's data never changes.
        unsafe impl Sync for $name {}
    };
}

owned!(Schema in c"arrow_schema");
owned!(Array in c"arrow_array");
owned!(Stream in c"arrow_array_stream");

/// How an array holds its texts.
#[derive(Clone)]
pub enum Layout {
    /// Every row is null.
    Null,
    /// Each text runs from one offset to the next. An offset has this many bytes.
    Offsets(usize),
    /// Each row has this many bytes.
    Fixed(usize),
    /// Each row has 16 bytes: a length, and then a short text itself or where a longer one is.
    Views,
    /// Each row has an index of this many bytes, into another array of texts.
    Dictionary(usize, Box<Self>),
}

impl Schema {
    /// Whether its rows are bytes, and not strings.
    pub fn is_binary(&self) -> bool {
        // SAFETY: as in `layout`.
        let (format, values) = unsafe { (CStr::from_ptr(self.format), self.dictionary.as_ref()) };
        values
            .map_or(matches!(format.to_bytes(), b"z" | b"Z" | b"vz" | [b'w', ..]), Self::is_binary)
    }

    /// Or the format string of a type that is not text.
    pub fn layout(&self) -> Result<Layout, String> {
        // SAFETY: a schema that is not released has a format, and its dictionary is null or a schema.
        let (format, values) = unsafe { (CStr::from_ptr(self.format), self.dictionary.as_ref()) };
        let indexes = |width, values: &Self| Ok(Layout::Dictionary(width, values.layout()?.into()));
        match (format.to_bytes(), values) {
            (b"n", None) => Ok(Layout::Null),
            (b"u" | b"z", None) => Ok(Layout::Offsets(4)),
            (b"U" | b"Z", None) => Ok(Layout::Offsets(8)),
            (b"vu" | b"vz", None) => Ok(Layout::Views),
            ([b'w', b':', width @ ..], None)
                if let Ok(width) = String::from_utf8_lossy(width).parse() =>
            {
                Ok(Layout::Fixed(width))
            }
            (b"c" | b"C", Some(values)) => indexes(1, values),
            (b"s" | b"S", Some(values)) => indexes(2, values),
            (b"i" | b"I", Some(values)) => indexes(4, values),
            (b"l" | b"L", Some(values)) => indexes(8, values),
            _ => Err(format.to_string_lossy().into()),
        }
    }
}

const VIEW: usize = 16;
const LONGEST_IN_A_VIEW: usize = 12;

impl Array {
    pub fn len(&self) -> usize {
        self.length as usize
    }

    /// `None` for a null.
    ///
    /// # Safety
    ///
    /// `layout` is that of its schema.
    pub unsafe fn text(&self, layout: &Layout, row: usize) -> Option<&[u8]> {
        if row >= self.len() || matches!(layout, Layout::Null) {
            return None;
        }
        let row = row + self.offset as usize;
        // SAFETY: the format gives each layout these buffers, with room for every row.
        unsafe {
            let has_nulls = self.null_count != 0 && !(*self.buffers).is_null();
            if has_nulls && self.bytes(0, row / 8, 1)[0] & 1 << (row % 8) == 0 {
                return None;
            }
            match layout {
                Layout::Null => None,
                &Layout::Offsets(width) => {
                    let (start, end) = self.bytes(1, row * width, 2 * width).split_at(width);
                    Some(self.bytes(2, number(start), number(end) - number(start)))
                }
                &Layout::Fixed(width) => Some(self.bytes(1, row * width, width)),
                Layout::Views => {
                    let view = self.bytes(1, row * VIEW, VIEW);
                    let [length, buffer, start] = [0, 8, 12].map(|at| number(&view[at..at + 4]));
                    Some(match length {
                        ..=LONGEST_IN_A_VIEW => &view[4..4 + length],
                        _ => self.bytes(2 + buffer, start, length),
                    })
                }
                Layout::Dictionary(width, values) => {
                    (*self.dictionary).text(values, number(self.bytes(1, row * width, *width)))
                }
            }
        }
    }

    /// # Safety
    ///
    /// It has this buffer, and the buffer has these bytes. One with no bytes may be null.
    unsafe fn bytes(&self, buffer: usize, start: usize, length: usize) -> &[u8] {
        if length == 0 {
            return &[];
        }
        // SAFETY: the caller's promise.
        unsafe { std::slice::from_raw_parts((*self.buffers.add(buffer)).add(start), length) }
    }
}

/// A number that is not negative, in this machine's byte order.
fn number(bytes: &[u8]) -> usize {
    let digit = |number: usize, &byte: &u8| number << 8 | usize::from(byte);
    if cfg!(target_endian = "big") {
        bytes.iter().fold(0, digit)
    } else {
        bytes.iter().rfold(0, digit)
    }
}

impl Stream {
    pub fn schema(&mut self) -> Result<Schema, String> {
        self.get(self.get_schema)?.ok_or_else(|| "it has no schema".into())
    }

    /// `None` at its end.
    pub fn next_array(&mut self) -> Result<Option<Array>, String> {
        self.get(self.get_next)
    }

    fn get<T: Owned>(
        &mut self,
        call: Option<unsafe extern "C" fn(*mut Self, *mut T) -> c_int>,
    ) -> Result<Option<T>, String> {
        let (call, mut out) = (call.ok_or("it lacks a function")?, T::released());
        // SAFETY: the stream is not released, and its last error lasts until its next call.
        unsafe {
            if call(self, &mut out) == 0 {
                return Ok(Some(out).filter(|out| !out.is_released()));
            }
            let why = self.get_last_error.map(|last| last(self)).filter(|why| !why.is_null());
            Err(why
                .map_or("it has failed".into(), |why| CStr::from_ptr(why).to_string_lossy().into()))
        }
    }
}
