//! Panels, spans, deflection limits and camber, for flatslab.
