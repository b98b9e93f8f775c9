//! The frames of a zstd file, one after another.

use std::error::Error;
use std::io::{self, BufRead, ErrorKind, Read};

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

/// The window is held in memory. This is the most that `zstd -d` takes unasked.
const LARGEST_WINDOW: u64 = 128 << 20;

/// An empty last block, and room for a checksum.
const END_OF_FRAME: [u8; 7] = [1, 0, 0, 0, 0, 0, 0];

pub struct Zstd<R> {
    source: R,
    decoder: FrameDecoder,
    /// It waits until all that was decoded before it has been read.
    failure: Option<io::Error>,
}

impl<R: BufRead> Zstd<R> {
    pub fn new(source: R) -> Self {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(LARGEST_WINDOW);
        Self { source, decoder, failure: None }
    }

    fn next_block(&mut self) {
        if let Err(error) =
            self.decoder.decode_blocks(&mut self.source, BlockDecodingStrategy::UptoBlocks(1))
        {
            self.failure = Some(io_error(&error));
            // The decoder holds a window's worth back until its frame ends.
            self.decoder.decode_blocks(&END_OF_FRAME[..], BlockDecodingStrategy::All).ok();
        }
    }

    /// Whether there is one.
    fn next_frame(&mut self) -> io::Result<bool> {
        let checksum = self.decoder.get_checksum_from_data();
        if checksum.is_some() && checksum != self.decoder.get_calculated_checksum() {
            return Err(io::Error::new(ErrorKind::InvalidData, "its checksum is wrong"));
        }
        while !self.source.fill_buf()?.is_empty() {
            match self.decoder.reset(&mut self.source) {
                Ok(()) => return Ok(true),
                Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                    length,
                    ..
                })) => {
                    if io::copy(&mut self.source.by_ref().take(length.into()), &mut io::sink())?
                        < length.into()
                    {
                        return Err(ErrorKind::UnexpectedEof.into());
                    }
                }
                Err(error) => return Err(io_error(&error)),
            }
        }
        Ok(false)
    }
}

impl<R: BufRead> Read for Zstd<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoder.can_collect() == 0 {
            if let Some(failure) = self.failure.take() {
                return Err(failure);
            } else if !self.decoder.is_finished() {
                self.next_block();
            } else if !self.next_frame()? {
                return Ok(0);
            }
        }
        self.decoder.read(buffer)
    }
}

fn io_error(error: &FrameDecoderError) -> io::Error {
    if let FrameDecoderError::WindowSizeTooBig { requested, max } = error {
        return io::Error::other(format!(
            "this zstd archive needs a window of {} MiB, and the limit is {}; unpack it first, as in \
             `zstd -dc --long=31 FILE | feen …`",
            requested.div_ceil(1 << 20),
            max >> 20,
        ));
    }
    let mut causes = std::iter::successors(Some(error as &dyn Error), |&error| error.source());
    let kind = causes.find_map(|cause| cause.downcast_ref::<io::Error>()).map(io::Error::kind);
    io::Error::new(kind.unwrap_or(ErrorKind::InvalidData), "a part of it cannot be decoded")
}
