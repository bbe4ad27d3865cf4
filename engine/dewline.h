#pragma once

// The engine's public interface. docs/library.md describes it.
#include "engine/core/version.h"
#include "engine/cycles/cycle.h"
#include "engine/cycles/plant.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"
