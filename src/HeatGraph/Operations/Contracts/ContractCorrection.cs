using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Storage;

namespace HeatGraph.Operations.Contracts;

/// <summary>Mends a start or a customer that was mistyped when a contract was entered. What is null stays as it is.</summary>
internal sealed record ContractCorrection(DateOnly? Start, string? CustomerNumber, string? CustomerName, Address? CustomerAddress)
{
    public async Task<Contract> ApplyAsync(Write write, Contract contract)
    {
        contract = Start is { } start ? contract.CorrectStart(start) : contract;
        if (this is { CustomerNumber: null, CustomerName: null, CustomerAddress: null })
        {
            return contract;
        }

        if (CustomerNumber is null || CustomerName is null)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("CUSTOMER_NEEDS_NUMBER_AND_NAME"), new(Field: "customerNumber"));
        }

        return contract with { Customer = await ContractEditor.CustomerAsync(write, new(CustomerNumber, CustomerName, CustomerAddress)) };
    }
}
