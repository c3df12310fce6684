using Notf.Factorize;

namespace Notf.Market;

/// <summary>
/// Who owned each institution when. Owners are numbered as the institutions are, and those in no contract come after them.
/// </summary>
/// <param name="Ids">What the caller knows each owner by.</param>
/// <param name="On">An institution's top parent on a day, or else itself.</param>
internal sealed record MarketOwners(IReadOnlyList<string> Names, int[] Ids, Func<int, DateOnly?, int> On)
{
    /// <summary>
    /// The market with each firm replaced by its owner on the contract's date. Firms of one owner in one role count once.
    /// </summary>
    public Occurrences RollUp(Occurrences market)
    {
        var cells = Array.ConvertAll(market.Tensor.Cells.ToArray(), cell => new Cell(cell.I, On(cell.J, market.DateOf(cell.I)), cell.K));
        return market with
        { Tensor = new SparseTensor(market.Tensor.Shape with { J = Names.Count }, cells), Institutions = Names, Owners = null };
    }
}
