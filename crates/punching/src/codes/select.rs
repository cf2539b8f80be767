//! The one place that knows which module serves which edition.

use base::{Code, phrase};

use super::{Parameters, Rules, aci, bs8110, ec2_1992, ec2_2004, ec2_2023, mc90, mc2010, nbr};
use crate::{Connection, Error};

pub(crate) fn rules_for<'a>(
    connection: &'a Connection,
    parameters: &Parameters,
) -> Result<Box<dyn Rules + 'a>, Error> {
    Ok(match connection.code {
        Code::Nbr2003 => Box::new(nbr::Nbr::new(connection, parameters, nbr::NBR_2003)),
        Code::Nbr2014 => Box::new(nbr::Nbr::new(connection, parameters, nbr::NBR_2014)),
        Code::Nbr2023 => Box::new(nbr::Nbr::new(connection, parameters, nbr::NBR_2023)),
        Code::Nbr2026 => Box::new(nbr::Nbr::new(connection, parameters, nbr::NBR_2026)),
        Code::Ec2_1992 => Box::new(ec2_1992::Ec2::new(connection, parameters)),
        Code::Ec2_2004 => Box::new(ec2_2004::Ec2::new(connection, parameters)),
        Code::Ec2_2023 => Box::new(ec2_2023::Ec2::new(connection, parameters)),
        Code::Aci1995 | Code::Aci2008 | Code::Aci2019 => {
            Box::new(aci::Aci::new(connection, parameters))
        }
        Code::Mc90 => Box::new(mc90::Mc90::new(connection, parameters)),
        Code::Mc2010 => Box::new(mc2010::Mc2010::new(connection, parameters)?),
        Code::Bs8110 => Box::new(bs8110::Bs8110::new(connection, parameters)),
        other => {
            return Err(Error::new(
                "code",
                phrase!("{other} has no punching rules", "{other} não tem regras de punção"),
            ));
        }
    })
}
