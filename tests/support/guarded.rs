//! Memory between two pages that fault when they are touched.

#![allow(unsafe_code)]

/// A multiple of the page size on every system.
const SIZE: usize = 64 * 1024;

pub struct Page(&'static mut [u8]);

impl Page {
    /// The mapping lasts as long as the test program.
    pub fn new() -> Self {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
        // SAFETY: a new mapping, whose middle third is made usable and is lent out once.
        unsafe {
            let all = libc::mmap(std::ptr::null_mut(), 3 * SIZE, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(all, libc::MAP_FAILED);
            let middle = all.byte_add(SIZE);
            assert_eq!(libc::mprotect(middle, SIZE, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self(std::slice::from_raw_parts_mut(middle.cast(), SIZE))
        }
    }

    pub fn at_start(&mut self, text: &[u8]) -> &[u8] {
        self.0[..text.len()].copy_from_slice(text);
        &self.0[..text.len()]
    }

    pub fn at_end(&mut self, text: &[u8]) -> &[u8] {
        self.0[SIZE - text.len()..].copy_from_slice(text);
        &self.0[SIZE - text.len()..]
    }
}
