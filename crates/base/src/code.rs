use std::fmt;
use std::str::FromStr;

/// An edition of a design code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
#[non_exhaustive]
pub enum Code {
    /// ABNT NBR 6118:2003.
    Nbr2003,
    /// ABNT NBR 6118:2014.
    Nbr2014,
    /// ABNT NBR 6118:2023.
    #[default]
    Nbr2023,
    /// ENV 1992-1-1:1992, for punching only.
    Ec2_1992,
    /// EN 1992-1-1:2004.
    Ec2_2004,
    /// EN 1992-1-1:2023, for punching only.
    Ec2_2023,
    /// ACI 318-95, for punching only.
    Aci1995,
    /// ACI 318-08, for punching only.
    Aci2008,
    /// ACI 318-19.
    Aci2019,
    /// CEB-FIP Model Code 1990, for punching only.
    Mc90,
    /// fib Model Code 2010, for punching only.
    Mc2010,
    /// BS 8110, for punching only.
    Bs8110,
    /// ABNT NBR 6118:2026, which is the 2023 edition with its Amendment 1.
    // Last, so that the released variants keep their discriminants.
    Nbr2026,
}

impl Code {
    /// Every edition, in the order of reports.
    pub const ALL: &[Code] = &[
        Self::Nbr2003,
        Self::Nbr2014,
        Self::Nbr2023,
        Self::Nbr2026,
        Self::Ec2_1992,
        Self::Ec2_2004,
        Self::Ec2_2023,
        Self::Aci1995,
        Self::Aci2008,
        Self::Aci2019,
        Self::Mc90,
        Self::Mc2010,
        Self::Bs8110,
    ];

    /// The name used in files and on the command line.
    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// The name printed in reports.
    pub fn title(self) -> &'static str {
        self.names().1
    }

    /// Whether a whole floor can be designed to this code, and not only its punching.
    pub fn covers_floors(self) -> bool {
        self.is_nbr() || matches!(self, Self::Ec2_2004 | Self::Aci2019)
    }

    /// Whether it is an edition of NBR 6118.
    pub fn is_nbr(self) -> bool {
        matches!(self, Self::Nbr2003 | Self::Nbr2014 | Self::Nbr2023 | Self::Nbr2026)
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Nbr2003 => ("nbr6118-2003", "NBR 6118:2003"),
            Self::Nbr2014 => ("nbr6118-2014", "NBR 6118:2014"),
            Self::Nbr2023 => ("nbr6118-2023", "NBR 6118:2023"),
            Self::Nbr2026 => ("nbr6118-2026", "NBR 6118:2026"),
            Self::Ec2_1992 => ("ec2-1992", "ENV 1992-1-1:1992"),
            Self::Ec2_2004 => ("ec2-2004", "EN 1992-1-1:2004"),
            Self::Ec2_2023 => ("ec2-2023", "EN 1992-1-1:2023"),
            Self::Aci1995 => ("aci318-1995", "ACI 318-95"),
            Self::Aci2008 => ("aci318-2008", "ACI 318-08"),
            Self::Aci2019 => ("aci318-2019", "ACI 318-19"),
            Self::Mc90 => ("mc90", "CEB-FIP Model Code 1990"),
            Self::Mc2010 => ("mc2010", "fib Model Code 2010"),
            Self::Bs8110 => ("bs8110", "BS 8110"),
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Code {
    type Err = String;

    /// Ignores case, spaces and punctuation, so that `NBR 6118:2014` is understood.
    fn from_str(text: &str) -> Result<Self, String> {
        let bare = |s: &str| s.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        let wanted = bare(text);
        let matches = |code: &Code| bare(code.name()) == wanted || bare(code.title()) == wanted;
        Self::ALL.iter().copied().find(matches).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|code| code.name()).collect();
            format!("unknown code `{text}`; use one of {}", names.join(", "))
        })
    }
}

impl serde::Serialize for Code {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
