package org.reweigh.core.basket;

import org.reweigh.core.market.Security;

/** One constituent at one close. */
public record Holding(Security security, double indexShares, double price, double weight) {}
