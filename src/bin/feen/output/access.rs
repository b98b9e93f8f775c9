//! Gives a copy the access control of its original, or says why it cannot have it.
//!
//! An ACL is kept only on Linux, as docs/cli.md says.

use std::fs::{File, Metadata};
use std::io;
use std::path::Path;

#[cfg(unix)]
pub fn copy(original: &Path, metadata: &Metadata, copy: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    let lost =
        |what: String| move |error| io::Error::other(format!("its {what} cannot be kept: {error}"));
    // With another group, the same permission bits would let other people in.
    if copy.metadata()?.gid() != metadata.gid() {
        fchown(copy, None, Some(metadata.gid())).map_err(lost("group".into()))?;
    }
    // Only root can give the copy to the original's owner.
    fchown(copy, Some(metadata.uid()), None).ok();

    // On Linux, ACLs are extended attributes. The copy may have inherited one from its directory.
    let names = |listed: io::Result<xattr::XAttrs>| match listed {
        Err(error) if error.kind() == io::ErrorKind::Unsupported => Ok(Vec::new()),
        listed => listed.map(Iterator::collect).map_err(lost("extended attributes".into())),
    };
    for name in [names(xattr::list(original))?, names(copy.list_xattr())?].concat() {
        let keep = || match xattr::get(original, &name)? {
            value if value == copy.get_xattr(&name)? => Ok(()),
            Some(value) => copy.set_xattr(&name, &value),
            None => copy.remove_xattr(&name),
        };
        keep().map_err(lost(format!("attribute `{}`", name.display())))?;
    }
    copy.set_permissions(metadata.permissions())
}

#[cfg(not(unix))]
pub fn copy(_: &Path, metadata: &Metadata, copy: &File) -> io::Result<()> {
    copy.set_permissions(metadata.permissions())
}
