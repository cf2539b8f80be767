//! A table that a connection file names is read, or the run is refused.

use flatslab_connections::{Options, check_source};
use model::Source;

#[test]
fn a_source_with_no_path_still_reads_its_table() {
    let source = Source::parse("", "table: absent.csv").unwrap();
    let error = check_source(&source, &Options::default()).unwrap_err();
    assert_eq!(error.to_string(), "absent.csv: there is no such file");
}
