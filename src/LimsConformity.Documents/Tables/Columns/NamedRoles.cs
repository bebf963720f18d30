namespace LimsConformity.Documents;

/// <summary>Gives columns the roles that their headings name, and settles which of several holds one.</summary>
internal static class NamedRoles
{
    public static List<RoleHolder> Assign(IEnumerable<Heading> headings, List<RoleHolder> chosen, Column[] wanted)
    {
        chosen = [.. chosen.DistinctBy(holder => holder.Heading.Index)];
        List<RoleHolder> named =
        [
            .. from heading in headings
            where heading.Column is { } role && wanted.Contains(role)
            where !chosen.Exists(holder => holder.Heading.Index == heading.Index || holder.Column == heading.Column)
            select new RoleHolder(heading.Column!.Value, heading),
        ];
        List<(RoleHolder Holder, int Rank)> ranked =
        [
            .. chosen.Concat(named).Select(holder => (holder, RankOf(holder))),
        ];
        List<RoleHolder> kept =
        [
            .. ranked.Where(one => !ranked.Exists(other => Displaces(other, one))).Select(one => one.Holder),
        ];
        return SortUnits(kept);
    }

    private static int RankOf(RoleHolder holder)
    {
        if (holder.IsChosen)
            return 0;

        // "NDS (min)" and "Detection limit" say less than "Min" and "LOQ".
        bool isLoose =
            Columns.Find(holder.Heading.Name) != holder.Column
            || Heading.KeyOf(holder.Heading.Name) == "detectionlimit";
        return isLoose ? 3 : Columns.RankOf(holder.Heading.Name);
    }

    /// <summary>
    /// Two equal claims to a number both stay, so that the user is asked. Of two loose claims to anything else neither
    /// does, and the columns are then judged by their cells.
    /// </summary>
    private static bool Displaces((RoleHolder Holder, int Rank) other, (RoleHolder Holder, int Rank) one)
    {
        Column role = one.Holder.Column;
        if (ReferenceEquals(other.Holder, one.Holder) || one.Rank == 0)
            return false;
        if (role.IsAuxiliary())
            return other.Holder.Column == role && other.Rank <= one.Rank;
        if (one.Rank == 1 || !Compete(role, other.Holder.Column))
            return false;

        // The user who maps one side adds to the column of limits.
        if (other.Rank == 0 && role == Column.Limit && other.Holder.Column != Column.Limit)
            return false;
        return other.Rank < one.Rank || (other.Rank == one.Rank && !role.HoldsNumbers() && role != Column.Unit);
    }

    private static bool Compete(Column one, Column other) =>
        one == other || (one.HoldsLimits() && other.HoldsLimits() && (one == Column.Limit || other == Column.Limit));

    /// <summary>
    /// Of several columns of units, each belongs to the column before it: "Wynik;Jednostka;NDS;Jednostka".
    /// </summary>
    private static List<RoleHolder> SortUnits(List<RoleHolder> holders)
    {
        List<RoleHolder> units = holders.FindAll(holder => holder.Column == Column.Unit);
        if (units.Count < 2 || units.Find(unit => Before(unit) is Column.Result or Column.Uncertainty) is not { } own)
            return holders;

        return
        [
            .. holders
                .Select(holder => units.Contains(holder) && holder != own ? Reassign(holder) : holder)
                .OfType<RoleHolder>(),
        ];

        RoleHolder? Reassign(RoleHolder unit) =>
            Before(unit) switch
            {
                Column.Limit or Column.Lower or Column.Upper => unit with { Column = Column.LimitUnit },
                Column.DetectionLimit => unit with { Column = Column.DetectionLimitUnit },
                Column.Uncertainty => unit with { Column = Column.UncertaintyKind },
                null => null,
                _ => unit,
            };

        Column? Before(RoleHolder unit) => holders.Find(other => other.Heading.Index == unit.Heading.Index - 1)?.Column;
    }
}
