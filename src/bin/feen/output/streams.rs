//! Standard output and standard error, with a progress bar that keeps out of their way.

use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressStyle};

pub struct Streams<'a> {
    stdout: &'a mut dyn Write,
    stderr: &'a mut dyn Write,
    progress: Option<ProgressBar>,
    /// The first write that has failed.
    pub error: Option<io::Error>,
}

impl<'a> Streams<'a> {
    pub fn new(stdout: &'a mut dyn Write, stderr: &'a mut dyn Write) -> Self {
        Self { stdout, stderr, progress: None, error: None }
    }

    pub fn write_results(&mut self, bytes: &[u8]) {
        let progress = self.progress.as_ref().filter(|_| io::stdout().is_terminal());
        let failure = write_above(progress, self.stdout, bytes).err();
        self.error = self.error.take().or(failure);
    }

    pub fn write_message(&mut self, text: &str) {
        let failure = write_above(self.progress.as_ref(), self.stderr, text.as_bytes()).err();
        self.error = self.error.take().or(failure);
    }

    /// The bar, which is shown from now on. It is a spinner if the total is not known.
    pub fn progress(&mut self, total_bytes: Option<u64>) -> &ProgressBar {
        self.progress.get_or_insert_with(|| {
            let (bar, template) = match total_bytes {
                Some(total) => (ProgressBar::new(total), "{bar:30} {percent}% {msg}"),
                None => (ProgressBar::new_spinner(), "{spinner} {msg}"),
            };
            bar.with_style(ProgressStyle::with_template(template).expect("the template is valid"))
        })
    }

    pub fn clear_progress(&mut self) {
        self.progress.take().inspect(|progress| progress.finish_and_clear());
    }
}

fn write_above(
    progress: Option<&ProgressBar>,
    stream: &mut dyn Write,
    bytes: &[u8],
) -> io::Result<()> {
    let mut write = || stream.write_all(bytes).and_then(|()| stream.flush());
    match progress {
        Some(progress) => progress.suspend(write),
        None => write(),
    }
}
