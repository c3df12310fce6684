namespace Notf.Market.Teams;

/// <summary>A seat of a team, with the number of the team's contracts that have it.</summary>
internal readonly record struct TeamSeat(int Seat, int Contracts);

/// <summary>A block term with two firms or more. It predicts each seat in each contract. The contracts are in ascending order.</summary>
/// <param name="Seats">The commonest first.</param>
internal sealed record Team(string Label, int[] Contracts, TeamSeat[] Seats);
