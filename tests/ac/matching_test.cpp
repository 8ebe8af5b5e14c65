#include "support/suite.hpp"
