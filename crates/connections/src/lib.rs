//! Connection files and force tables to punching verdicts, for flatslab.
