//! Results as text, JSON, CSV, HTML and DXF, for flatslab.
