package org.reweigh.ui.model;

/** A headline number, with what it is and a line of context. */
public record HeadlineFigure(String title, String value, String note) {}
