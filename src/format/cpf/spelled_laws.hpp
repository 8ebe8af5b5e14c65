#pragma once

#include "check/certificate.hpp"

namespace joinery::cpf {

/// A proof modulo AC as a plain one, in which every use of associativity and commutativity is a step. The laws of
/// declared symbols join the axioms. Throws `Stopped` and `LimitReached`.
certificate::Proved withLawsSpelledOut(const certificate::Proved& claim, const std::stop_token& stop);

} // namespace joinery::cpf
