package org.reweigh.core.history;

import org.reweigh.core.rules.schedule.ReviewDates;

/** A review that has taken effect, and how many securities it added and deleted. */
public record AppliedReview(ReviewDates dates, int added, int deleted) {}
