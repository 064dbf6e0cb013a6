package dev.bestiary.export;

import dev.bestiary.export.Flipbook.Frame;

/** The rectangle of a frame that goes on a sheet, in pixels from the frame's top left. */
record Cut(Frame frame, int left, int top, int width, int height) {}
