#pragma once

// The engine's public interface. docs/library.md describes it.
#include "engine/core/version.h"
#include "engine/cycles/cycle.h"
#include "engine/fluids/catalogue.h"
#include "engine/library/library.h"
