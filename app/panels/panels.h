#pragma once

#include "app/document/document.h"

class QWidget;

/// The side panels. Each observes the document and edits it, and knows nothing of the others.
namespace dewline {

/// Of the present fluid. For the blend editor, only those that a share changes.
QWidget* makeFluidFacts(Document& document, bool isForBlendEditor);
/// Search, list and facts.
QWidget* makeFluidPicker(Document& document);
QWidget* makeBlendEditor(Document& document);
/// The model, its options and the overlays.
QWidget* makeModelPicker(Document& document);
QWidget* makeStatePanel(Document& document);
QWidget* makeCyclePanel(Document& document);

} // namespace dewline
